import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { ScreenHeader } from '../components/Layout.tsx';
import { Examples } from './Examples.tsx';

export default function ExamplesScreen(): ReactNode {
  return (
    <>
      <ScreenHeader title="Exemplos" />
      <Box sx={{ p: 2, overflowY: 'auto' }}>
        <Examples />
      </Box>
    </>
  );
}
