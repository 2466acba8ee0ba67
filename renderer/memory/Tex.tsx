import katex from 'katex';
import 'katex/dist/katex.min.css';
import { memo, type ReactNode, useLayoutEffect, useRef } from 'react';

/** The markup with every text reduced to one letter. */
const shapeOf = (html: string): string => html.replace(/>[^<]+</g, '>x<');

function copyTexts(from: Node, to: Node): void {
  const [source, target] = [from, to].map((root) => document.createTreeWalker(root, NodeFilter.SHOW_TEXT));
  while (source?.nextNode() && target?.nextNode()) {
    const text = source.currentNode.nodeValue;
    if (target.currentNode.nodeValue !== text) target.currentNode.nodeValue = text;
  }
}

/** Setting HTML is safe here: `latex` is made of the rules' own formulas and of numbers, never of a user's text. */
export const Tex = memo(function Tex({ latex }: { latex: string }): ReactNode {
  const holder = useRef<HTMLSpanElement>(null);
  const shownShape = useRef<string>(undefined);
  useLayoutEffect(() => {
    const html = katex.renderToString(latex, { throwOnError: false });
    const fresh = Object.assign(document.createElement('template'), { innerHTML: html }).content;
    const shape = shapeOf(html);
    // A key press usually changes only digits. Keeping the elements spares the browser most of a new layout.
    if (holder.current && shape === shownShape.current) copyTexts(fresh, holder.current);
    else holder.current?.replaceChildren(fresh);
    shownShape.current = shape;
  }, [latex]);
  return <span ref={holder} />;
});
