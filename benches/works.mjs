// The benchmark's problems, each as a link and as a program for its peer.
import { randomInt } from "node:crypto";
import { below, dense, fallingProduct, matrix, prime, primeOneMod, safePrime, withRoots } from "./inputs.mjs";

/**
 * `code` gives a list of decimal texts, which must be those of `texts`, in any order unless `ordered`.
 * @typedef {{ link: string, peer?: "sympy", setup: string, code: string, texts: (answer: any) => string[],
 *   ordered?: boolean }} Problem
 * @typedef {{ name: string, target: number, draw: () => Problem, larger: [string, () => { link: string }] }} Work
 */

const FIGURE_1 = "(x+1)*(x^2-x+6)";
const MERSENNE = 2n ** 61n - 1n;

/** @param {any} answer @returns {string[]} */
function solutions(answer) {
  const n = BigInt(answer.primes[0].p) ** BigInt(answer.primes[0].k);
  return answer.classes.flatMap((/** @type {{ residue: string, modulus: string }} */ { residue, modulus }) =>
    Array.from({ length: Number(n / BigInt(modulus)) }, (_, index) =>
      String(BigInt(residue) + BigInt(index) * BigInt(modulus)),
    ),
  );
}

/** @param {number} k @returns {Problem} */
const figureOne = (k) => ({
  link: `solve?f=${FIGURE_1}&mod=2^${k}`,
  peer: "sympy",
  setup: `f = expand(${FIGURE_1.replaceAll("^", "**")})`,
  code: `[str(root) for root in polynomial_congruence(f, 2**${k})]`,
  texts: solutions,
});

/** @param {(p: bigint) => string} polynomial @param {bigint} p @param {number} k @returns {Problem} */
function congruence(polynomial, p, k) {
  const f = polynomial(p);
  return {
    link: `solve?f=${f}&mod=${p}^${k}`,
    setup: `f = ${f}; p = ${p}`,
    code: `if(ispseudoprime(p), [Str(r % p^${k}) | r <- lift(polrootspadic(f, p, ${k}))])`,
    texts: solutions,
  };
}

/** @param {number} degree @returns {Problem} */
const tenRoots = (degree) => congruence((p) => withRoots(10, 10n ** 15n, dense(degree - 10, 100n), p), MERSENNE, 50);
/** @param {number} degree @param {number} bits @param {number} k @returns {Problem} */
const denseCongruence = (degree, bits, k) => congruence((p) => dense(degree, p), prime(bits), k);
/** @param {number} bits @returns {Problem} */
const quadratic = (bits) => congruence((p) => withRoots(2, p, "1", p), prime(bits), 2);

/** @param {bigint} e @param {number} bits @returns {Problem} with e roots */
function binomial(e, bits) {
  const p = primeOneMod(bits, e);
  const c = below(p) ** e % p;
  return {
    link: `solve?f=x^${e}=${c}&mod=${p}`,
    setup: `c = ${c}; p = ${p}`,
    code: `if(ispseudoprime(p), r = sqrtn(Mod(c, p), ${e}, &z); [Str(lift(y)) | y <- powers(z, ${e - 1n}, r)])`,
    texts: solutions,
  };
}

/** @param {number} bits of a safe prime @returns {Problem} */
function logarithm(bits) {
  const p = safePrime(bits);
  // Mod a safe prime the negative of a square is a primitive root.
  const [a, b] = [p - ((2n + below(p - 3n)) ** 2n % p), 1n + below(p - 1n)];
  return {
    link: `order?a=${a}&b=${b}&mod=${p}`,
    setup: `a = ${a}; b = ${b}; p = ${p}`,
    code: "if(ispseudoprime(p), [Str(znlog(b, Mod(a, p)))])",
    texts: (answer) => [answer.log.least],
  };
}

/** @param {string} f @param {number} p @param {number} k @returns {Problem} */
const factors = (f, p, k) => ({
  link: `factor?f=${f}&mod=${p}^${k}`,
  setup: `f = ${f}; p = ${p}`,
  code: `if(ispseudoprime(p), [strjoin(Vecrev(g) % p^${k}, " ") | g <- polhensellift(f, lift(factormod(f, p)[,1]), p, ${k})])`,
  texts: (answer) => answer.factors.map((/** @type {string[]} */ factor) => factor.join(" ")),
});

/** @param {number} bits of each prime @returns {Problem} */
function semiprime(bits) {
  const n = prime(bits) * prime(bits);
  return {
    link: `solve?f=x^2-4&mod=${n}`,
    setup: `n = ${n}`,
    code: "[Str(p) | p <- factor(n)[,1]]",
    texts: (answer) => answer.primes.map((/** @type {{ p: string }} */ { p }) => p),
  };
}

/** @param {number} order @returns {Problem} */
function inverse(order) {
  const a = matrix(order);
  return {
    link: `matrix?a=${a}`,
    setup: `A = [${a}]`,
    code: "[Str(e) | e <- concat(Vec((A^-1)~))]",
    texts: (answer) => answer.inverse.flat(),
    ordered: true,
  };
}

/** @param {number} order @param {bigint} n @returns {Problem} with a solution, and often with several */
function linearSystem(order, n) {
  const residues = () => Array.from({ length: order }, () => below(n));
  const [rows, x] = [Array.from({ length: order }, residues), residues()];
  const a = rows.map((row) => row.join(",")).join(";");
  const times = (/** @type {bigint[]} */ v) => rows.map((row) => row.reduce((sum, a, j) => sum + a * v[j], 0n) % n);
  const b = times(x).join(",");
  return {
    link: `matrix?a=${a}&op=solve&b=${b}&mod=${n}`,
    setup: `A = [${a}]; b = [${b}]~; n = ${n}`,
    // The two may give different solutions, so each is multiplied by A.
    code: "[Str(e) | e <- (A * matsolvemod(A, n, b) % n)~]",
    texts: ({ solution }) => times(solution.flat().map(BigInt)).map(String),
    ordered: true,
  };
}

/** @param {number} n digits @returns {Problem} */
function roots(n) {
  const p = prime(30);
  const f = withRoots(10, p, dense(20, 100n), p);
  return {
    link: `roots?f=${f}&p=${p}&n=${n}`,
    setup: `f = ${f}; p = ${p}`,
    // The leading p^n keeps a top digit 0 in the list.
    code: `if(ispseudoprime(p), [strjoin(Vecrev(digits(r % p^${n} + p^${n}, p))[1..${n}], " ") | r <- lift(polrootspadic(f, p, ${n}))])`,
    texts: (answer) =>
      answer.roots.map((/** @type {{ valuation: number, digits: string[] }} */ { valuation, digits }) =>
        [...Array(valuation).fill("0"), ...digits].slice(0, n).join(" "),
      ),
  };
}

/** @type {Work[]} */
export const WORKS = [
  {
    name: "(x+1)(x²−x+6) mod 2^1000",
    target: 0.01,
    draw: () => figureOne(randomInt(990, 1011)),
    larger: ["k = 10,000", () => figureOne(10_000)],
  },
  {
    name: "x²+1 mod 5^100000",
    target: 5,
    draw: () => congruence(() => "x^2+1", 5n, randomInt(99_900, 100_101)),
    // Ten times the digits would pass the limit on a modulus; the same lifting runs in the square-root tool.
    larger: ["k = 1,000,000, as digits of √−1", () => ({ link: "sqrt?a=-1&p=5&n=1000000" })],
  },
  {
    name: "degree 100, ten roots of 15 digits, mod (2^61−1)^50",
    target: 5,
    draw: () => tenRoots(100),
    larger: ["degree 1,000", () => tenRoots(1000)],
  },
  {
    name: "dense degree 1,000, mod the cube of a 60-bit prime",
    target: 4,
    draw: () => denseCongruence(1000, 60, 3),
    larger: ["degree 5,000, the limit", () => denseCongruence(5000, 60, 3)],
  },
  {
    name: "dense degree 100, mod the square of a 255-bit prime",
    target: 4,
    draw: () => denseCongruence(100, 255, 2),
    larger: ["degree 1,000", () => denseCongruence(1000, 255, 2)],
  },
  {
    name: "a quadratic, mod the square of a 1,024-bit prime",
    target: 10,
    draw: () => quadratic(1024),
    // A random prime of this size would take minutes to find.
    larger: ["the prime 2^9941 − 1", () => congruence(() => `x^2-${below(10n ** 40n) ** 2n}`, 2n ** 9941n - 1n, 2)],
  },
  {
    name: "`factor`, dense degree 301, mod 1000003^10",
    target: 4,
    draw: () => factors(dense(301, 1_000_003n), 1_000_003, 10),
    larger: ["degree 3,010", () => factors(dense(3010, 1_000_003n), 1_000_003, 10)],
  },
  {
    name: "x² − 4 mod a 36-digit product of two primes",
    target: 30,
    draw: () => semiprime(59),
    larger: ["40 digits", () => semiprime(66)],
  },
  {
    name: "x^1023 − 1 mod 2^64",
    target: 1,
    draw: () => factors("x^1023-1", 2, 64),
    larger: ["length 10,261", () => factors("x^10261-1", 2, 64)],
  },
  {
    name: "inverse of a 100 × 100 matrix",
    target: 2,
    draw: () => inverse(100),
    larger: ["order 200, the limit", () => inverse(200)],
  },
  {
    name: "`roots`, degree 30 with ten roots, 200 digits for a 30-bit prime",
    target: 5,
    draw: () => roots(200),
    larger: ["2,000 digits", () => roots(2000)],
  },
  {
    name: "x^257 ≡ c with 257 roots, mod a 256-bit prime",
    target: 5,
    draw: () => binomial(257n, 256),
    larger: ["exponent 4,919", () => binomial(4919n, 256)],
  },
  {
    name: "x^257 ≡ c with 257 roots, mod a 1,024-bit prime",
    target: 5,
    draw: () => binomial(257n, 1024),
    larger: ["exponent 4,919", () => binomial(4919n, 1024)],
  },
  {
    name: "a logarithm mod a safe prime of 41 bits",
    target: 5,
    draw: () => logarithm(41),
    larger: ["46 bits, the limit", () => logarithm(46)],
  },
  {
    name: "the factors of x^63 − 1 mod 2^100000",
    target: 5,
    draw: () => factors("x^63-1", 2, randomInt(99_900, 100_101)),
    larger: ["k = 200,000", () => factors("x^63-1", 2, 200_000)],
  },
  {
    name: "a 100 × 100 system mod 720,720",
    target: 3,
    draw: () => linearSystem(100, 720_720n),
    larger: ["order 200, the limit", () => linearSystem(200, 720_720n)],
  },
  {
    name: "a 100 × 100 system mod 2^61 − 2",
    target: 3,
    draw: () => linearSystem(100, MERSENNE - 1n),
    larger: ["order 200, the limit", () => linearSystem(200, MERSENNE - 1n)],
  },
];

/** @returns {string} */
const hundredCongruences = () =>
  Array.from({ length: 100 }, (_, i) => `x ≡ ${1000 % (i + 2)} (mod ${i + 2})`).join(", ");

/** Works with no peer. @type {[string, string][]} */
export const OTHERS = [
  ["(x−1)(x−2)…(x−2000) mod 2^2100", `solve?f=${fallingProduct(2000)}&mod=2^2100`],
  ["a pasted system of 100 congruences", `solve?f=Solve ${hundredCongruences()}.`],
  ["y² = x³ + x + 1 mod 5^40", "several?f=y^2=x^3+x+1&mod=5^40"],
  ["xy mod 2^30", "several?f=xy=0&mod=2^30"],
  ["y² = x³ + x + 1 mod 10,007", "several?f=y^2=x^3+x+1&mod=10007"],
  ["x² − 4 mod 2^128 + 1", "solve?f=x^2-4&mod=2^128+1"],
  ["a cubic, for the primes below 10,000", "roots?f=x^3-x-1&primes=2..10000"],
  ["perfect codes, r ≤ 20, n < 2^70", "perfect?r=2..20&bits=70"],
  ["perfect codes, r ≤ 100, n < 2^256", "perfect?r=2..100&bits=256"],
  ["a sheet of 12 mixed problems, in 200 versions", "sheet?kinds=mixed:12&versions=200"],
];
