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
            "a=0 1; 1 0",
            "a=1/2 1; 0 3&op=solve&b=0; 0",
            "a=1 2; 3 4&op=solve&b=1 0; 1/2 1",
            "a=0&op=sum&b=0",
            "a=1/2 -1&op=difference&b=1/3 4",
            "a=-1/2&op=product&b=2 -3",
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
        Tool::Perfect => format!("r={}&bits={}", rng.usize(1..6), rng.usize(2..9)),
    }
}
