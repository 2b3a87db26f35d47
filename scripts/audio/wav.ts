import { SAMPLE_RATE, type Recording } from './measure.ts';

const HEADER_BYTES = 44;
const SAMPLE_BYTES = 4;
const FLOAT_FORMAT = 3;

export function toWav(recording: Recording): Blob {
  const frameBytes = recording.length * SAMPLE_BYTES;
  const dataBytes = frameBytes * (recording[0]?.length ?? 0);
  const bytes = new Uint8Array(HEADER_BYTES + dataBytes);
  const wav = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  wav.setUint32(4, bytes.length - 8, true);
  wav.setUint32(16, 16, true);
  wav.setUint16(20, FLOAT_FORMAT, true);
  wav.setUint16(22, recording.length, true);
  wav.setUint32(24, SAMPLE_RATE, true);
  wav.setUint32(28, SAMPLE_RATE * frameBytes, true);
  wav.setUint16(32, frameBytes, true);
  wav.setUint16(34, SAMPLE_BYTES * 8, true);
  wav.setUint32(40, dataBytes, true);
  recording.forEach((samples, channel) => {
    const first = HEADER_BYTES + channel * SAMPLE_BYTES;
    samples.forEach((sample, frame) => wav.setFloat32(first + frame * frameBytes, sample, true));
  });
  return new Blob([bytes]);
}
