import { create } from 'zustand';
import { call, dataOf, type OutputOf } from '../api.ts';
import { base64Of } from '../components/files.ts';
import { navigate } from '../navigation.ts';

export const INFER_ROUTE = '/descobrir';

export type Inference = OutputOf<'inference.run'>;

interface InferState {
  file?: File;
  /** One for each code in the file. It is absent while the file is being read. */
  histories?: OutputOf<'inference.read'>;
  code?: string;
  problem?: string;
}

/** It outlives the screen, so that a visit to the market data loses nothing. */
export const useInfer = create<InferState>(() => ({}));

/** Goes to "Descobrir as condições" with a PU Histórico. Of a file with several codes, it shows `code` or the first. */
export async function openInference(file: File, code?: string): Promise<void> {
  navigate(INFER_ROUTE);
  useInfer.setState({ file }, true);
  function update(change: InferState): void {
    if (useInfer.getState().file === file) useInfer.setState(change);
  }
  try {
    const content = await base64Of(file);
    update({ histories: dataOf(await call('inference.read', { content, fileName: file.name })), code });
  } catch (error) {
    update({ problem: (error as Error).message });
  }
}
