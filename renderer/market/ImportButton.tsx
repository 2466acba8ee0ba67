import type { ButtonProps } from '@mui/material';
import type { ReactNode } from 'react';
import { FileButton } from '../components/FileButton.tsx';
import { offerFiles } from './importing.ts';

export function ImportButton({
  series,
  variant,
  label = 'Importar arquivo…',
}: { series?: string; label?: string } & Pick<ButtonProps, 'variant'>): ReactNode {
  return (
    <FileButton variant={variant} onFiles={(files) => offerFiles(files, series)}>
      {label}
    </FileButton>
  );
}
