use hensel_explorer::{BigInt, Error, run, solve};

fn main() -> Result<(), Error> {
    let solutions = solve(&[1, 0, 1].map(BigInt::from), &BigInt::from(625))?;
    for class in solutions.classes().unwrap_or_default() {
        println!("x = {} (mod {})", class.residue, class.modulus);
    }
    println!("{}", run("padic?x=1/3&p=5"));
    Ok(())
}
