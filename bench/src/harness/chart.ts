const [WIDTH, LEFT, RIGHT, TOP, ROW] = [720, 110, 56, 48, 20];

/** Bars on a doubling scale, from 1× to the right where Sheaf is faster and to the left where it is slower. */
export function ratioChart(title: string, bars: readonly { readonly name: string; readonly ratio: number }[]): string {
  const shown = bars.filter(({ ratio }) => Number.isFinite(ratio)).sort((a, b) => b.ratio - a.ratio);
  const powers = shown.map(({ ratio }) => Math.log2(ratio));
  const [low, high] = [Math.floor(Math.min(0, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const x = (power: number): number => Math.round(LEFT + ((power - low) / (high - low)) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + shown.length * ROW;
  const grid = Array.from({ length: high - low + 1 }, (_, i) => low + i).map(
    (power) =>
      `<path d="M${x(power)} ${TOP - 4}V${bottom}" stroke="${power === 0 ? "#57534e" : "#e7e5e4"}"/>` +
      `<text x="${x(power)}" y="${bottom + 16}" text-anchor="middle" fill="#78716c">${2 ** power}×</text>`,
  );
  const rows = shown.map(({ name, ratio }, i) => {
    const [from, to, y] = [x(Math.min(0, powers[i])), x(Math.max(0, powers[i])), TOP + i * ROW];
    return (
      `<text x="${LEFT - 10}" y="${y + 12}" text-anchor="end">${name}</text>` +
      `<rect x="${from}" y="${y + 2}" width="${to - from}" height="${ROW - 7}" rx="2" fill="${ratio < 1 ? "#c2410c" : "#0f766e"}"/>` +
      `<text x="${to + 6}" y="${y + 12}">${ratio.toFixed(1)}×</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 32}" font-family="system-ui, sans-serif" font-size="12" fill="#292524" role="img">`,
    `<title>${title}</title><rect width="100%" height="100%" rx="8" fill="#fff"/>`,
    `<text x="16" y="26" font-size="14" font-weight="600">${title}</text>`,
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
