import { Option } from 'commander';
import { readDate } from '../../core/locale/read.ts';

export const EXPORT_FORMATS = ['pdf', 'xlsx', 'json'] as const;

/** What is no date goes on as typed, for the backend to refuse. */
export const lenientDate = (text: string): string => readDate(text) ?? text;

export const formatOption = (): Option =>
  new Option('--format <formato>', 'json (padrão), ou text para ler no terminal')
    .choices(['json', 'text'])
    .default('json');
