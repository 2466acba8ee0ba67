import katex from 'katex';
import 'katex/dist/katex.min.css';
import { memo, type ReactNode } from 'react';

/** `latex` is made of the rules' own formulas and of numbers: no text of a user reaches it. */
export const Tex = memo(function Tex({ latex }: { latex: string }): ReactNode {
  return <span dangerouslySetInnerHTML={{ __html: katex.renderToString(latex, { throwOnError: false }) }} />;
});
