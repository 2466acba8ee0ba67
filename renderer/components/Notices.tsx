import { Button, Snackbar } from '@mui/material';
import { type ReactNode, useEffect, useRef } from 'react';
import { create } from 'zustand';
import { useShortcut } from './use-shortcut.ts';

interface Notice {
  key: number;
  message: string;
  undo?: () => unknown;
}

const useNotice = create<{ notice?: Notice }>(() => ({}));
let lastKey = 0;

export function notify(message: string, undo?: () => unknown): void {
  useNotice.setState({ notice: { key: ++lastKey, message, undo } });
}

/** For an undo that needs its component: the notice goes away when the component does. */
export function useOwnNotice(): typeof notify {
  const own = useRef<number>(undefined);
  useEffect(
    () => () =>
      useNotice.setState(({ notice }) => (notice?.key === own.current ? { notice: undefined } : {})),
    [],
  );
  return (message, undo) => {
    notify(message, undo);
    own.current = lastKey;
  };
}

export function copy(text: string, confirmation = `Copiado: ${text}`): void {
  navigator.clipboard.writeText(text).then(
    () => notify(confirmation),
    () => notify('Não foi possível copiar.'),
  );
}

export function Notices(): ReactNode {
  const { notice } = useNotice();
  const dismiss = (): void => useNotice.setState({ notice: undefined });
  function takeBack(): void {
    dismiss();
    notice?.undo?.();
  }
  // The shortcut is skipped inside a field, where the same keys undo the typing.
  useShortcut('z', notice?.undo && takeBack, true);
  if (!notice) return null;
  const { key, message, undo } = notice;
  const undoButton = (
    <Button color="inherit" onClick={takeBack}>
      Desfazer
    </Button>
  );
  return (
    <Snackbar
      key={key}
      open
      message={message}
      action={undo && undoButton}
      autoHideDuration={undo ? 15_000 : 3000}
      anchorOrigin={{ vertical: 'bottom', horizontal: 'center' }}
      onClose={(_event, reason) => {
        if (reason !== 'clickaway') dismiss();
      }}
    />
  );
}
