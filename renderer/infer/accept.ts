import { formatCount } from '../../core/locale/format.ts';
import { change, type InputOf } from '../api.ts';
import { notify } from '../components/Notices.tsx';

/** Stores projections and release dates that prices imply, and offers to undo it. */
export async function acceptImplied(implied: InputOf<'projection.accept'>): Promise<void> {
  const reply = await change('projection.accept', { ...implied, source: implied.source.slice(0, 300) });
  if ('error' in reply) {
    notify(`Nada foi guardado. ${reply.error.message}`);
    return;
  }
  const { id, added, kept } = reply.data;
  const stored =
    added > 0
      ? `${formatCount(added, 'valor guardado', 'valores guardados')} em Dados de mercado.`
      : 'Nada de novo a guardar.';
  const others =
    kept > 0
      ? ` ${formatCount(kept, 'valor diferente já guardado ficou', 'valores diferentes já guardados ficaram')} sem mudança.`
      : '';
  notify(stored + others, id === undefined ? undefined : () => change('import.undo', { id }));
}
