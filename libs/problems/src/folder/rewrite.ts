import { isScalar, isSeq, parseDocument, visit } from 'yaml';

/** Sets top-level fields of a YAML file, and keeps its comments, order and line ends. */
export function rewriteFields(text: string, fields: Record<string, unknown>): string {
  if (Object.keys(fields).length === 0) return text;
  const document = parseDocument(text.replace(/\r\n?/g, '\n'));
  // An alias would follow its anchor's change, or be left without one.
  visit(document, { Alias: (_, alias) => document.createNode(alias.toJS(document)) });
  for (const [name, value] of Object.entries(fields)) {
    const old = document.get(name, true);
    const next = document.createNode(value);
    if (isSeq(old) && isSeq(next)) {
      const kept = new Map(old.items.filter(isScalar).map((item) => [item.source, item]));
      old.items = next.items.map((item) => kept.get(String(item)) ?? item);
    } else {
      if (isScalar(old)) next.comment = old.comment;
      document.set(name, next);
    }
  }
  const written = document.toString({ lineWidth: 0, flowCollectionPadding: false });
  return text.includes('\r\n') ? written.replaceAll('\n', '\r\n') : written;
}
