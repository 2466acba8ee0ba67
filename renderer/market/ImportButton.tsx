import { Button, type ButtonProps } from '@mui/material';
import { type ReactNode, useRef } from 'react';
import { offerFile } from './importing.ts';

export function ImportButton({
  series,
  variant = 'outlined',
}: { series?: string } & Pick<ButtonProps, 'variant'>): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button variant={variant} onClick={() => picker.current?.click()}>
        Importar arquivo…
      </Button>
      <input
        ref={picker}
        hidden
        type="file"
        onChange={({ target }) => {
          const chosen = target.files?.[0];
          if (chosen) offerFile(chosen, series);
          // So that choosing the same file again, once mended, is a change.
          target.value = '';
        }}
      />
    </>
  );
}
