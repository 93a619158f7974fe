/** A request that cannot be met. Its message is for the user and names the cause; nothing has changed. */
export class Refusal extends Error {}
