import { type ReactNode, useState } from 'react';
import type { Example } from '../../resources/examples.ts';
import { useQuery } from '../api.ts';
import { FailureAlert } from '../components/Layout.tsx';
import { setValuationDate, useValuationDate } from '../valuation-date.ts';
import { ContractEditor } from './ContractEditor.tsx';

interface Props {
  route: string;
  id?: number;
  example?: Example;
}

/** A saved contract, an example or, with neither, a new contract. */
export default function ContractScreen({ route, id, example }: Props): ReactNode {
  const saved = useQuery('contract.get', id === undefined ? undefined : { id });
  const date = useValuationDate();
  // An example has its own date, and must not drag the portfolio back to it.
  const [exampleDate, setExampleDate] = useState(example?.date ?? date);

  if (example)
    return (
      <ContractEditor
        route={route}
        original={example.contract}
        example={example}
        date={exampleDate}
        onDate={setExampleDate}
      />
    );
  if (id !== undefined && !saved.data) return <FailureAlert failure={saved.error} />;
  return <ContractEditor route={route} id={id} original={saved.data} date={date} onDate={setValuationDate} />;
}
