/** Miller-Rabin with these bases is exact far beyond 2^53. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

export function isPrime(number: number): boolean {
  if (!Number.isSafeInteger(number) || number < 2) return false;
  const modulus = BigInt(number);
  if (WITNESSES.includes(modulus)) return true;
  return WITNESSES.every((witness) => {
    let exponent = modulus - 1n;
    while (exponent % 2n === 0n) {
      exponent /= 2n;
      if (power(witness, exponent, modulus) === modulus - 1n) return true;
    }
    return modulus % 2n === 1n && power(witness, exponent, modulus) === 1n;
  });
}

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent /= 2n, base = (base * base) % modulus) {
    if (exponent % 2n === 1n) result = (result * base) % modulus;
  }
  return result;
}
