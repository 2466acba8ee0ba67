import type { ButtonProps } from '@mui/material';
import type { ReactNode } from 'react';
import { FileButton } from '../components/FileButton.tsx';
import { offerFiles } from './importing.ts';

export function ImportButton({
  series,
  variant,
  label = 'Importar arquivo…',
}: { series?: string; label?: string } & Pick<ButtonProps, 'variant'>): ReactNode {
  // A publisher's table, whose id starts with @, names itself.
  const named = series?.startsWith('@') ? undefined : series;
  return (
    <FileButton variant={variant} onFiles={(files) => offerFiles(files, named)}>
      {label}
    </FileButton>
  );
}
