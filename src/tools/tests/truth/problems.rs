//! The problems whose working is checked: each tool's examples and generated problems, and awkward ones.

use crate::catalog::Tool;
use crate::fuzzing::is_quick;
use crate::link::Link;
use fastrand::Rng;

pub fn of(tool: Tool, seeds: u32) -> Vec<Link> {
    let spec = tool.spec();
    let examples =
        spec.examples.iter().filter(|example| is_quick(example)).map(|example| tool.example(example));
    let generated =
        spec.kinds.iter().flat_map(|kind| (0..seeds).map(|seed| tool.link().and(kind.problem(seed))));
    let mut rng = Rng::with_seed(1);
    let drawn = (0..5 * seeds).map(|_| drawn(tool, &mut rng));
    let queries = awkward(tool).iter().map(|query| (*query).to_owned()).chain(drawn);
    examples
        .chain(generated)
        .chain(queries.map(|query| Link::parse(&format!("{}?{query}", spec.id)).0))
        .collect()
}

fn awkward(tool: Tool) -> &'static [&'static str] {
    match tool {
        Tool::Solve => &[
            "f=6&mod=9",
            "f=0&mod=8",
            "f=9&mod=9",
            "f=1&mod=2",
            "f=x&mod=1",
            "f=x&mod=2",
            "f=x^2&mod=2^7",
            "f=3x^2-3&mod=27",
            "f=3x^2+x+1&mod=9",
            "f=x^2-x&mod=16",
            "f=x^3-x&mod=81",
            "f=x^2+x+47&mod=1715",
            "f=x^2-17&mod=2^7&check=1,9,-23,5",
            "f=x^2+x+7&mod=189&check=4,-13,1,2",
            "f=x^2-81&mod=3^7",
            "f=7x^3=3&mod=11",
            "f=7x^3=3&mod=43",
            "f=2x^6=5&mod=103",
            "f=x^10=1&mod=11^2",
            "f=x^100=0&mod=7",
            "f=x^7-x&mod=49",
            "f=x^36=2&mod=37",
            "f=x^1000000+x+1&mod=37^2",
            "f=x^2+1&mod=101^2",
            "f=3x^2+5x+1&mod=107^2",
            "f=x^2+6x-11&mod=101",
            "f=x^2=5&mod=41",
            "f=x^2=3&mod=41",
            "f=x^2=302&mod=2081",
            "f=x^2=7&mod=1759",
            "f=5x^2=3&mod=1013",
            "f=x^2=13&mod=1013",
            "f=37x^2+3x+1&mod=37^2",
            "f=37x^2+1&mod=37",
            "f=x^2+2x+1&mod=43",
            "f=x^2-7x&mod=43",
            "f=x^3-1&mod=43",
            "f=x^5-2x^4+x^3&mod=53",
            "f=2x^4-2&mod=61",
            "f=x^44+x+3&mod=43",
            "f=x^2+x+1&mod=14&method=square",
            "f=7x^3=3&mod=11&method=indices",
            "f=x^6=4&mod=25&method=indices&g=3",
            "f=x^4=3&mod=13&method=indices",
            "f=3x^12=3&mod=13&method=indices",
            "f=x^65536=1&mod=65537",
            "f=3x^32768=3&mod=8*65537",
            "f=y^2=1/2&mod=49",
            "f=6x=4&mod=9",
            "f=9x=0&mod=9",
            "f=10x=3&mod=9",
            "f=-4x=6&mod=10",
            "f=x=1 (mod 4), x=2 (mod 6)",
            "f=x=1 (mod 4), x=3 (mod 6), x=1 (mod 2)",
            "f=x^2=2 (mod 3), x=1 (mod 5)",
            "f=0=0 (mod 3), 2x=1 (mod 5)&check=2,8",
            "f=x^2=1 (mod 840), x^2=1 (mod 1155)",
        ],
        Tool::Several => &[
            "f=gcd(252,198)",
            "f=gcd(-12, 0)",
            "f=gcd(0, 0)",
            "f=gcd(7, 7)",
            "f=gcd(6, 10, -15)",
            "f=gcd(2^40-1, 832040)",
            "f=lcm(306, 657)",
            "f=lcm(4, -6, 2^3+2)",
            "f=lcm(7, 7)",
            "f=lcm(5, 0)",
            "f=x^2-5y^2=2",
            "f=x^3+y^3+z^3=4",
            "f=x^2+xy+y^2=2, x>0",
            "f=6x+10y+14z=1",
            "f=x+y=1, x-y=2",
            "f=x+y=5, x-y=1",
            "f=x+y=5, x-y=1, x>3",
            "f=2x+3y+4z=5",
            "f=15x+12y+30z=24",
            "f=-6x+10y-15z=1",
            "f=91a+126b+294c-35d=21",
            "f=x+y+z=100, 5x+3y+z/3=100, x>0, y>0, z>0",
            "f=2x+3y+5z=7, 4x+6y+10z=14",
            "f=2x+3y+5z=7, 4x+6y+10z=15",
            "f=3x+5y=1, 7z=14, z>0",
            "f=4x_1+7x_2+9x_3=2, 5x_1-3x_2+8x_3=11",
            "f=x+y+z=z+y+x",
            "f=3x+5y+7z=40, x>0, y>0, z>0",
            "f=3x+5y+7z=14, x>0, y>0, z>0",
            "f=x+5y+10z=100, x>=0, y>=0, z>=0",
            "f=6x+9y=4",
            "f=x-y=0",
            "f=x/2=3y+1",
            "f=-4a+12b=20, a>0",
            "f=3x+5y=47, x>0, y>0",
            "f=7x+9y=10, x>=0, y>=0",
            "f=7x-9y=10, x>0, y>0",
            "f=x+2y=100, x>0, y>0",
            "f=x+y+z=1, x+2y+4z=3, x+3y+z=0&mod=8",
            "f=2x+3y=1&mod=6",
            "f=2x+4y=1&mod=6",
            "f=2x+y=1, 3x+y=4&mod=6",
            "f=y+z=1, x+y=2, x-z=1&mod=5",
            "f=6x+12y=0&mod=6",
            "f=x+y=1&mod=1",
            "f=x+y=1 (mod 4), x-y=3 (mod 6)",
            "f=x/2+y=1, s+t=x&mod=3",
            "f=x_1+2x_2=3, 2x_1+2x_2=0&mod=4",
            "f=x^2+y^2=3&mod=16",
            "f=y^2=x^3&mod=25",
            "f=xy=6, x+y=5&mod=60",
            "f=y^2=x^3+x+1&mod=5^40",
            "f=y^2=x^3+x+1&mod=37",
            "f=xy=0&mod=2^9",
            "f=3x^2+3y^2=3&mod=27",
            "f=9xy=0&mod=9",
            "f=x^2+xy+y^2=2&mod=12",
            "f=x^2+xy+y^2=6&mod=27",
            "f=x^2=y, y^2=x, xy=1&mod=49",
            "f=xy=1 (mod 9), x+y=2 (mod 3)",
            "f=x^2+y^2=0 (mod 25), x=1 (mod 5), y=2 (mod 5)",
            "f=xy=7 (mod 101^2), -2x=3 (mod 101), y=2 (mod 101)",
            "f=xy=1 (mod 4), x=1 (mod 3), y=2 (mod 9)",
            "f=xyz=1&mod=9",
            "f=x^2=1&mod=16",
            "f=x^2+y^2=1&mod=1",
            "f=x^50+y=2, x=y&mod=49",
        ],
        Tool::Power => &[
            "x=5&mod=7",
            "x=5&mod=1",
            "x=-3&mod=7",
            "x=0^0&mod=4",
            "x=14^9&mod=7",
            "x=8^99&mod=7",
            "x=(-1)^77&mod=9",
            "x=6^78&mod=7",
            "x=2^340&mod=341",
            "x=2^64&mod=641",
            "x=10^50&mod=16",
            "x=12^3&mod=48",
            "x=2^2^2^2&mod=100",
            "x=3^-5&mod=26",
            "x=6/2&mod=4",
            "x=14/6&mod=10",
            "x=1/1&mod=2",
            "x=17^-1&mod=2^20&method=lifting",
            "x=1!+2!+3!+7!+15!&mod=24",
            "x=18!&mod=437",
            "x=16!&mod=17",
            "x=15!&mod=17",
            "x=90!&mod=101",
            "x=12!&mod=101",
            "x=40!&mod=143",
            "x=9!&mod=5",
            "x=2^70+3^70&mod=13",
            "x=3*5^12-7&mod=11",
            "x=2^10=1&mod=11",
            "x=2^10=3^7&mod=11",
            "x=2^(2^10)&mod=1000",
            "x=7^2025&mod=10&check=3",
            "x=123456789^987654321&mod=2^61-1",
            "x=3^10&mod=11",
            "x=3^(4+9)&mod=7",
        ],
        Tool::Legendre => &[
            "a=0&n=7",
            "a=1&n=1",
            "a=14&n=21",
            "a=-1&n=3",
            "a=2&n=3",
            "a=49&n=11",
            "a=219&n=383",
            "a=-42&n=61",
            "a=100&n=101",
            "a=1001&n=9907",
            "a=7&n=45",
            "a=4&n=9&check=-1",
            "a=-30&n=2^61-1",
            "a=123456789&n=1000000007",
            "a=3&n=17",
            "n=2",
            "n=3",
            "n=8",
            "n=15",
            "n=211",
            "a=1",
            "a=-1",
            "a=2",
            "a=-2",
            "a=3",
            "a=5",
            "a=45",
            "a=-6",
            "a=21",
            "a=9",
            "a=219",
        ],
        Tool::Order => &[
            "mod=1",
            "mod=2",
            "mod=3",
            "mod=4",
            "mod=8",
            "mod=24",
            "mod=50",
            "mod=14",
            "mod=191",
            "mod=40487^2",
            "mod=360&find=phi",
            "mod=13&find=indices&g=6",
            "mod=997&find=indices",
            "a=1&mod=7",
            "a=0&mod=1",
            "a=4&mod=12",
            "a=-1&mod=9",
            "a=3&mod=2^9",
            "a=7&mod=64",
            "a=10&mod=3^5",
            "a=2&mod=35",
            "a=7&mod=1800",
            "a=3&mod=2521",
            "a=2&mod=3^20&check=6",
            "a=2&mod=7&b=3",
            "a=6&mod=40&b=16",
            "a=6&mod=40&b=36",
            "a=6&mod=40&b=5",
            "a=0&mod=5&b=0",
            "a=1&mod=5&b=1",
            "a=1&mod=1&b=1",
            "a=3&mod=2^10&b=11",
            "a=3&mod=2^10&b=5",
            "a=2&mod=5^12&b=7",
            "a=2&mod=227&b=100",
            "a=4&mod=227&b=2",
            "a=2&mod=1001&b=128",
            "a=2&mod=1001&b=5",
            "a=2&mod=23*89&b=25",
            "a=6&mod=8*101&b=16",
            "a=6&mod=8*101&b=3",
            "a=6&mod=8*101&b=0",
            "a=3&mod=257&b=100",
            "a=5&mod=2039&b=7",
            "a=2&mod=1000003&b=4",
        ],
        Tool::Roots => &[
            "f=x^2+1&p=10&n=3",
            "f=x^2+1&p=65&n=2",
            "f=x^3=x&p=12&n=2",
            "f=2x=1&p=6&n=1",
            "f=3x=1&p=10&n=4",
            "f=x^2=17&p=4&n=3",
            "f=(x-1)^2&p=5&primes=2..7",
            "f=7&p=7&primes=2..7",
            "f=x&p=2&n=1&primes=3..3",
            "f=x^3&p=3",
            "f=6x^2-6&p=3&primes=2..7",
            "f=5x-1&p=5&primes=2..7",
            "f=3x^2+x+1&p=3&primes=2..13",
            "f=x^2(x-1)^3(4x+1)&p=2&primes=2..7",
            "f=x^2-17&p=2&primes=14..16",
            "f=9x^2+3&p=3",
            "f=x^3-4&p=2",
            "f=t^2=1/4&p=13",
        ],
        Tool::Sqrt => &[
            "a=0&p=5",
            "a=1&p=2&n=1",
            "a=1&p=3&n=1",
            "a=17&p=2",
            "a=12&p=2",
            "a=4/9&p=3",
            "a=2/9&p=3",
            "a=1/3&p=3",
            "a=-1/4&p=13&n=3",
            "a=50/9&p=5",
        ],
        Tool::Padic => &[
            "x=0&p=5",
            "x=1&p=2",
            "x=25&p=5",
            "x=-7/250&p=5",
            "x=1/2&p=10",
            "x=1/3&p=13",
            "x=2^40/3&p=2",
            "x=40/21",
            "x=-1",
            "x=-1/8",
            "x=7",
            "x=50!",
        ],
        Tool::Rational => &[
            "digits=313132&p=5",
            "digits=313132&p=5&first=highest",
            "digits=0&p=5",
            "digits=1&p=2",
            "digits=(0)&p=5",
            "digits=2.3(14)&p=5",
            "digits=12.3414&p=5",
            "digits=(3)&p=10",
            "digits=7666&p=10",
            "digits=0 mod 7",
            "digits=5 mod 12",
        ],
        Tool::Arithmetic => &[
            "x=1/3&op=divide&y=10&p=5",
            "x=25/3&op=multiply&y=1/10&p=5",
            "x=0&op=multiply&y=0&p=2",
            "x=0&op=add&y=1/5&p=5",
            "x=1/3&op=subtract&y=1/3&p=5",
            "x=1&op=divide&y=-2&p=10",
            "x=-1/2&op=add&y=-7/3&p=13",
            "x=2+3+3^3+O(3^5)&op=subtract&y=2+3+O(3^4)&p=3",
            "x=5+2*5^2+O(5^4)&op=multiply&y=3+4*5+O(5^2)&p=5",
            "x=1/5+O(5^2)&op=divide&y=10+O(5^3)&p=5",
            "x=O(2^3)&op=multiply&y=O(2)&p=2",
            "x=1+O(5)&op=subtract&y=1/6&p=5",
            "x=0&op=divide&y=1+O(3)&p=3",
            "x=7+O(10^2)&op=divide&y=2&p=10",
        ],
        Tool::Matrix => &[
            "a=1",
            "a=-3&p=2",
            "a=1/2 1; 1 3&names=K",
            "a=1/2 1; 1 3&op=product&b=0 1; 1 1&names=BA",
            "a=3 3; 2 5&mod=26&names=K",
            "a=2 3; 1 4&mod=7^3&names=C",
            "a=1 2; 3 9&op=difference&b=0 1; 1 1&mod=5&names=BA",
            "a=0 1; 1 0",
            "a=1/2 1; 0 3&op=solve&b=0; 0",
            "a=1 2; 3 4&op=solve&b=1 0; 1/2 1",
            "a=0&op=sum&b=0",
            "a=1/2 -1&op=difference&b=1/3 4",
            "a=-1/2&op=product&b=2 -3",
            "a=2 3; 3 2&mod=6",
            "a=6 24 1; 13 16 10; 20 17 15&mod=26",
            "a=1/2 -1; 40 3&mod=3^11",
            "a=5&mod=8",
            "a=1 0; 0 1&mod=2",
            "a=2 4; 6 3&op=solve&b=2 9&mod=12",
            "a=1 2 3&op=solve&b=4&mod=5",
            "a=1 2; 3 5&op=solve&b=1 0; 1/2 1&mod=9",
            "a=1 -2&op=difference&b=1/3 4&mod=10",
            "a=3 3; 2 5&op=product&b=7; 4&mod=26",
        ],
        Tool::Factor => &[
            "f=(x^7-1)/(x-1)&mod=Z/8Z",
            "f=(x^2-1)/(2x+2)&mod=9",
            "f=Phi_9(x)&mod=GF(19)",
            "f=3x^2-3&mod=27",
            "f=3x^2+x+1&mod=9",
            "f=x^2-1&mod=4",
            "f=5&mod=9",
            "f=6&mod=9",
            "f=3x+1&mod=9",
            "f=x-1&mod=2",
            "f=x^4&mod=5",
            "f=2x^2+2&mod=5^3",
            "f=2x^3-2&mod=25",
            "f=x^2/2-1&mod=49",
            "f=x^4-1&mod=2",
        ],
        Tool::Revise | Tool::Sheet => &[],
        Tool::Perfect => &["r=1&bits=1", "r=1..3&bits=7", "r=7&bits=4"],
    }
}

fn pick(rng: &mut Rng, options: &[i32]) -> i32 {
    options[rng.usize(..options.len())]
}

/// With many multiples of p, and often a repeated root.
fn polynomial(rng: &mut Rng, p: i32) -> String {
    let number = |rng: &mut Rng| rng.i32(-4..=4) * pick(rng, &[1, 1, p, p * p]);
    let terms: Vec<String> =
        (0..rng.usize(1..=3)).map(|degree| format!("({})x^{degree}", number(rng))).collect();
    let factor = format!("(x-({}))^{}", number(rng), rng.usize(0..=2));
    format!(
        "{}{factor}(x^{}+{})+({})",
        pick(rng, &[1, 1, 1, 2, p]),
        terms.len(),
        terms.join("+"),
        pick(rng, &[0, p * p * p])
    )
}

fn fraction(rng: &mut Rng, p: i32) -> String {
    format!("{}/{}", pick(rng, &[-7, -2, -1, 1, 3, 4, p, p * p]), pick(rng, &[1, 1, 2, 3, 7, p, p * p]))
}

fn drawn(tool: Tool, rng: &mut Rng) -> String {
    let p = pick(rng, &[2, 2, 3, 3, 5, 7]);
    let digits = |rng: &mut Rng| (0..rng.usize(1..6)).map(|_| rng.i32(0..p).to_string()).collect::<String>();
    match tool {
        Tool::Solve => {
            format!("f={}&mod={p}^{}*{}", polynomial(rng, p), rng.usize(1..5), pick(rng, &[1, 1, 4, 5]))
        }
        Tool::Several if rng.u8(..4) == 0 => {
            let equation = |_| ["x", "y", "z"].map(|x| format!("{}{x}", rng.i32(-12..13))).join("+") + "=6";
            format!("f={}", (0..1 + p % 2).map(equation).collect::<Vec<_>>().join(","))
        }
        Tool::Several => {
            let terms = if rng.bool() { ["x", "y", "z"] } else { ["x^2", "xy", "y^2"] };
            let mut congruence = || {
                terms.map(|term| format!("{}{term}", rng.i32(-6..7))).join("+") + &format!("={}", rng.u8(..9))
            };
            format!(
                "f={},{}&mod={p}^{}*{}",
                congruence(),
                congruence(),
                rng.usize(1..3),
                pick(rng, &[1, 1, 2, 3])
            )
        }
        Tool::Power => {
            format!("x={}^{}^{}&mod={}", rng.u8(..40), rng.u8(2..12), rng.u8(1..5), rng.u16(2..400))
        }
        Tool::Legendre => format!("a={}&n={}", rng.i16(-300..900), 2 * rng.u16(..150) + 1),
        Tool::Order => {
            let target = if rng.bool() { rng.u8(..).to_string() } else { String::new() };
            format!(
                "a={}&mod={p}^{}*{}&b={target}",
                rng.u8(..30),
                rng.usize(1..5),
                pick(rng, &[1, 1, 4, 11, 73])
            )
        }
        Tool::Roots => format!("f={}&p={p}&n=4&primes=2..7", polynomial(rng, p)),
        Tool::Sqrt => format!("a={}&p={p}&n={}", fraction(rng, p), rng.usize(1..5)),
        Tool::Padic => format!("x={}&p={}", fraction(rng, p), pick(rng, &[p, p, 10, 12])),
        Tool::Rational if rng.bool() => {
            format!("digits={}.{}({})&p={p}", digits(rng), digits(rng), digits(rng))
        }
        Tool::Rational => format!("digits={}&p={p}", digits(rng)),
        Tool::Arithmetic => {
            let operation = ["add", "subtract", "multiply", "divide"][rng.usize(..4)];
            format!(
                "x={}&op={operation}&y={}&p={}",
                fraction(rng, p),
                fraction(rng, p),
                pick(rng, &[p, p, 10])
            )
        }
        Tool::Matrix => {
            let [a, b, c] = [(); 3].map(|()| fraction(rng, p));
            let operation = ["inverse", "solve", "sum", "product"][rng.usize(..4)];
            format!("a={a} {b}; 0 {c}&op={operation}&b={c} 1; {a} {b}")
        }
        Tool::Factor => format!("f={}&mod={p}^{}", polynomial(rng, p), rng.usize(2..5)),
        Tool::Revise | Tool::Sheet => unreachable!("it solves nothing"),
        Tool::Perfect => format!("r={}&bits={}", rng.usize(1..6), rng.usize(2..9)),
    }
}
