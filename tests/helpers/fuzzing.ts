/** `npm test` is short and seeded. `npm run fuzz` sets these, for a longer run with a new seed. */
export const effort = Number(process.env.LEEWAY_FUZZ_EFFORT ?? 1);
export const seed = Number(process.env.LEEWAY_FUZZ_SEED ?? 1);
export const timeout = 300_000 * effort;
