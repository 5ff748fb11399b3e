import { childrenOf, type Node } from '@cotes/expression';

/** The name under which expressions reach the answers of other parts. */
export const PARTS = 'parts';

/** A hyphen would read as a minus, so the part `first-step` is `parts.first_step`. */
export function fieldOf(partId: string): string {
  return partId.replaceAll('-', '_');
}

/** Every `parts.NAME` in a tree. */
export function partReferences(node: Node): { name: string; at?: number }[] {
  if (node.kind === 'field' && node.target.kind === 'name' && node.target.name === PARTS) {
    return [{ name: node.name, at: node.target.at }];
  }
  return childrenOf(node).flatMap(partReferences);
}
