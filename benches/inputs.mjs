// Random numbers and polynomials, which differ on every run.
import { generatePrimeSync, randomBytes, randomInt } from "node:crypto";

/** @param {bigint} bound @returns {bigint} */
export const below = (bound) => BigInt(`0x${randomBytes(bound.toString(16).length + 8).toString("hex")}`) % bound;

/** @param {number} bits @returns {bigint} */
export const prime = (bits) => generatePrimeSync(bits, { bigint: true });

/** @param {number} bits @param {bigint} e odd @returns {bigint} one that is 1 mod e */
export const primeOneMod = (bits, e) => generatePrimeSync(bits, { bigint: true, add: 2n * e, rem: 1n });

/** @param {number} bits @returns {bigint} one that is 1 more than twice a prime */
export const safePrime = (bits) => generatePrimeSync(bits, { bigint: true, safe: true });

/** @template T @param {number} length @param {(index: number) => T} item @returns {T[]} */
const list = (length, item) => Array.from({ length }, (_, index) => item(index));

/** @param {number} degree @param {bigint} bound on the coefficients @returns {string} monic */
export const dense = (degree, bound) => [`x^${degree}`, ...list(degree, (i) => `${below(bound)}*x^${i}`)].join("+");

/**
 * The multiple of p keeps the roots from being whole numbers, which would have no digits to find.
 * @param {number} count @param {bigint} bound on the roots @param {string} cofactor @param {bigint} p
 * @returns {string}
 */
export const withRoots = (count, bound, cofactor, p) =>
  `${list(count, () => `(x-${below(bound)})`).join("*")}*(${cofactor})+${p}`;

/** @param {number} order @returns {string} with entries from −100 to 100 */
export const matrix = (order) => list(order, () => list(order, () => randomInt(-100, 101)).join(",")).join(";");

/** @param {number} count @returns {string} (x − 1)(x − 2)… */
export const fallingProduct = (count) => list(count, (i) => `(x-${i + 1})`).join("");
