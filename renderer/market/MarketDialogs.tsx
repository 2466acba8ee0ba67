import { lazy, type ReactNode, Suspense } from 'react';
import { useOffered } from './importing.ts';
import { useSync } from './syncing.ts';

const ImportDialog = lazy(() => import('./ImportDialog.tsx'));
const SyncDialog = lazy(() => import('./SyncDialog.tsx'));

/** Over any screen, since a missing rate is met on all of them. */
export function MarketDialogs(): ReactNode {
  const { offered } = useOffered();
  const { status, isShown } = useSync();
  return (
    <Suspense>
      {offered && <ImportDialog {...offered} key={offered.key} />}
      {status && isShown && <SyncDialog status={status} />}
    </Suspense>
  );
}
