/** An exact decimal number: `unscaled` times ten to the power of minus `scale`. */
export class Decimal {
  readonly kind = "decimal";
  readonly unscaled: bigint;
  readonly scale: number;

  constructor(unscaled: bigint, scale: number) {
    this.unscaled = unscaled;
    this.scale = scale;
  }
}
