// Run "Emacs Display: Toggle Emacs View". The marks beside the text fold it and set breakpoints.

interface Packet {
  crop: string;
  /** How deep to sow, in centimetres. */
  depth: number;
}

export function label(packet: Packet): string {
  // Type a dot after `packet` for completion. F12 on `Packet` goes to its definition, and F2 renames it.
  return packet;
}
