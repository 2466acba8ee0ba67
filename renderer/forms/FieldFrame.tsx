// MUI's text field is twenty components. Here the text bypasses them, so that a key press draws only the input itself.
import { InputAdornment, type InputBaseComponentProps, TextField, type TextFieldProps } from '@mui/material';
import { createContext, memo, type ReactNode, use } from 'react';

const Text = createContext('');

const BareInput = (props: InputBaseComponentProps): ReactNode => <input {...props} value={use(Text)} />;

export const span = (isWide: boolean | undefined): { gridColumn?: string } =>
  isWide ? { gridColumn: '1 / -1' } : {};

type FrameProps = TextFieldProps & { unit?: string; isWide?: boolean; inputStyle?: object };

const Frame = memo(function Frame({ unit, isWide, inputStyle, ...field }: FrameProps): ReactNode {
  return (
    <TextField
      {...field}
      slotProps={{
        htmlInput: { style: inputStyle },
        input: {
          ...(!field.multiline && { inputComponent: BareInput }),
          endAdornment: unit && (
            <InputAdornment position="end" sx={{ ml: 0, mr: -0.5, '& p': { fontSize: 11.5 } }}>
              {unit}
            </InputAdornment>
          ),
        },
      }}
      style={span(isWide)}
    />
  );
});

/** Its handlers must never change. */
export function FieldFrame({ text, ...frame }: FrameProps & { text: string }): ReactNode {
  return (
    <Text value={text}>
      <Frame {...frame} value={frame.multiline ? text : undefined} />
    </Text>
  );
}
