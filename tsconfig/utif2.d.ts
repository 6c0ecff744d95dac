// The package's own types bring in Node's, which the engine must not see.

export interface IFD {
  readonly width: number;
  readonly height: number;
}

declare const UTIF: {
  decodeImage(file: ArrayBuffer, directory: IFD): void;
  toRGBA8(directory: IFD): Uint8Array;
};

export default UTIF;
