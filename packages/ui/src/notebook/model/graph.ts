/** Which cells depend on which, by the top-level names that they define and use. */

export interface GraphNode {
  readonly id: string;
  readonly defines: readonly string[];
  readonly uses: readonly string[];
}

export class CellGraph {
  readonly #nodes: ReadonlyMap<string, GraphNode>;
  readonly #definers = new Map<string, string[]>();

  constructor(nodes: readonly GraphNode[]) {
    this.#nodes = new Map(nodes.map((node) => [node.id, node]));
    for (const { id, defines } of nodes) {
      for (const name of defines) this.#definers.set(name, [...this.definersOf(name), id]);
    }
  }

  definersOf(name: string): readonly string[] {
    return this.#definers.get(name) ?? [];
  }

  parentsOf(id: string): string[] {
    return (this.#nodes.get(id)?.uses ?? []).flatMap((name) => this.definersOf(name));
  }

  ancestorsOf(id: string): Set<string> {
    const found = new Set(this.parentsOf(id));
    for (const ancestor of found) for (const parent of this.parentsOf(ancestor)) found.add(parent);
    return found;
  }

  /** The cells that use any of `names`, directly or through other cells. */
  dependentsOf(names: Iterable<string>): Set<string> {
    const changed = new Set(names);
    const found = new Set<string>();
    for (const name of changed) {
      for (const { id, uses, defines } of this.#nodes.values()) {
        if (!uses.includes(name)) continue;
        found.add(id);
        for (const defined of defines) changed.add(defined);
      }
    }
    return found;
  }

  /** The first of the waiting cells that waits for none of the others. A cell in a cycle waits for nothing. */
  nextOf(waiting: readonly string[]): string | undefined {
    return waiting.find((id) => this.#cycleFrom(id) ?? !this.parentsOf(id).some((parent) => waiting.includes(parent)));
  }

  /** Why a cell cannot run. Of two cells that define one name, the later is at fault. */
  problemOf(id: string): string | undefined {
    const duplicate = this.#nodes.get(id)?.defines.find((name) => this.definersOf(name)[0] !== id);
    if (duplicate !== undefined) {
      return `"${duplicate}" is already defined in a cell above. Cells share their top-level names, so rename one of the two.`;
    }
    const cycle = this.#cycleFrom(id);
    if (cycle === undefined) return undefined;
    return `These names depend on each other in a cycle: ${[cycle.at(-1), ...cycle].join(" → ")}. Remove one of the uses.`;
  }

  /** The shortest chain of used names that leads from a cell back to itself. */
  #cycleFrom(start: string): string[] | undefined {
    const paths = new Map<string, string[]>([[start, []]]);
    for (const [id, path] of paths) {
      for (const name of this.#nodes.get(id)?.uses ?? []) {
        for (const parent of this.definersOf(name)) {
          if (parent === start) return [...path, name];
          if (!paths.has(parent)) paths.set(parent, [...path, name]);
        }
      }
    }
    return undefined;
  }
}
