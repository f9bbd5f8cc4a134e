// The benchmark's problems, each as a link and as a program for its peer.

let seed = 1;
/** @returns {number} from −100 to 100, the same in every run */
function entry() {
  seed = (seed * 48271) % 2147483647;
  return (seed % 201) - 100;
}

/** @param {number} degree @returns {string} ten simple roots, times quadratics with none mod 2^61 − 1 */
function withTenRoots(degree) {
  const linear = Array.from({ length: 10 }, (_, index) => `(x-${1000 * index + 500 + entry()})`);
  const quadratics = Array.from(
    { length: degree / 2 - 5 },
    (_, index) => `((x+${entry() + 101})^2+${(index + 1) ** 2})`,
  );
  // The multiple of p keeps the roots from being whole numbers, which would have no digits to find.
  return `${[...linear, ...quadratics].join("*")}+2^61-1`;
}

/** @param {number} order @returns {string} */
const matrix = (order) => Array.from({ length: order }, () => Array.from({ length: order }, entry).join(",")).join(";");

const FIGURE_1 = "(x+1)*(x^2-x+6)";
const [DEGREE_100, MATRIX_100] = [withTenRoots(100), matrix(100)];

/** @param {any} answer @returns {string[]} */
function solutions(answer) {
  const n = BigInt(answer.primes[0].p) ** BigInt(answer.primes[0].k);
  return answer.classes.flatMap((/** @type {{ residue: string, modulus: string }} */ { residue, modulus }) =>
    Array.from({ length: Number(n / BigInt(modulus)) }, (_, index) =>
      String(BigInt(residue) + BigInt(index) * BigInt(modulus)),
    ),
  );
}

/**
 * `code` gives a list of decimal texts, which must be those of `texts`, in any order unless `ordered`.
 * @typedef {{ name: string, link: string, peer: "gp" | "sympy", setup: string, code: string,
 *   texts: (answer: any) => string[], ordered?: boolean, target: number, larger: [string, string] }} Work
 * @type {Work[]}
 */
export const WORKS = [
  {
    name: "(x+1)(x²−x+6) mod 2^1000",
    link: `solve?f=${FIGURE_1}&mod=2^1000`,
    peer: "sympy",
    setup: `f = expand(${FIGURE_1.replaceAll("^", "**")})`,
    code: "[str(root) for root in polynomial_congruence(f, 2**1000)]",
    texts: solutions,
    target: 0.01,
    larger: ["k = 10,000", `solve?f=${FIGURE_1}&mod=2^10000`],
  },
  {
    name: "x²+1 mod 5^100000",
    link: "solve?f=x^2+1&mod=5^100000",
    peer: "gp",
    setup: "f = x^2+1",
    code: "[Str(r) | r <- lift(polrootspadic(f, 5, 100000))]",
    texts: solutions,
    target: 15,
    // Ten times the digits would pass the limit on a modulus; the same lifting runs in the square-root tool.
    larger: ["k = 1,000,000, as digits of √−1", "sqrt?a=-1&p=5&n=1000000"],
  },
  {
    name: "degree 100, ten roots, mod (2^61−1)^50",
    link: `solve?f=${DEGREE_100}&mod=(2^61-1)^50`,
    peer: "gp",
    setup: `f = ${DEGREE_100}`,
    code: "[Str(r) | r <- lift(polrootspadic(f, 2^61-1, 50))]",
    texts: solutions,
    target: 15,
    larger: ["degree 1,000", `solve?f=${withTenRoots(1000)}&mod=(2^61-1)^50`],
  },
  {
    name: "x^1023 − 1 mod 2^64",
    link: "factor?f=x^1023-1&mod=2^64",
    peer: "gp",
    setup: "f = x^1023-1",
    code: `[strjoin(Vecrev(g) % 2^64, " ") | g <- polhensellift(f, lift(factormod(f, 2)[,1]), 2, 64)]`,
    texts: (answer) => answer.factors.map((/** @type {string[]} */ factor) => factor.join(" ")),
    target: 1,
    larger: ["length 10,261", "factor?f=x^10261-1&mod=2^64"],
  },
  {
    name: "inverse of a 100 × 100 matrix",
    link: `matrix?a=${MATRIX_100}`,
    peer: "gp",
    setup: `A = [${MATRIX_100}]`,
    code: "[Str(e) | e <- concat(Vec((A^-1)~))]",
    texts: (answer) => answer.inverse.flat(),
    ordered: true,
    target: 3,
    larger: ["order 200, the limit", `matrix?a=${matrix(200)}`],
  },
];
