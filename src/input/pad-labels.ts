import { INPUT_TEXT } from '../text/input.ts';

/** What is printed on buttons 0 to 11 of the standard layout. */
const CAPS = {
  xbox: ['A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'View', 'Menu', 'LS', 'RS'],
  sony: ['✕', '○', '□', '△', 'L1', 'R1', 'L2', 'R2', 'Share', 'Options', 'L3', 'R3'],
  nintendo: ['B', 'A', 'Y', 'X', 'L', 'R', 'ZL', 'ZR', '−', '+', 'LS', 'RS'],
};

/** A pad's name holds its maker's USB number, or else its own brand. */
function capsOf(padName: string): string[] {
  if (/\b0?54c\b|dualshock|dualsense|playstation/i.test(padName)) return CAPS.sony;
  if (/\b0?57e\b|nintendo|joy-con|pro controller/i.test(padName)) return CAPS.nintendo;
  return CAPS.xbox;
}

export function padLabel(control: string, padName: string): string {
  const index = Number(control.slice(1));
  return (
    INPUT_TEXT.pad[control] ?? capsOf(padName)[index] ?? INPUT_TEXT.padButton({ number: index + 1 })
  );
}
