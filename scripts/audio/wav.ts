import { SAMPLE_RATE, type Recording } from './measure.ts';

const HEADER_BYTES = 44;
const SAMPLE_BYTES = 4;
const FLOAT_FORMAT = 3;

export function toWav(channels: Recording): Buffer {
  const frameBytes = channels.length * SAMPLE_BYTES;
  const dataBytes = frameBytes * (channels[0]?.length ?? 0);
  const wav = Buffer.alloc(HEADER_BYTES + dataBytes);
  wav.write('RIFF....WAVEfmt ');
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.writeUInt32LE(16, 16);
  wav.writeUInt16LE(FLOAT_FORMAT, 20);
  wav.writeUInt16LE(channels.length, 22);
  wav.writeUInt32LE(SAMPLE_RATE, 24);
  wav.writeUInt32LE(SAMPLE_RATE * frameBytes, 28);
  wav.writeUInt16LE(frameBytes, 32);
  wav.writeUInt16LE(SAMPLE_BYTES * 8, 34);
  wav.write('data', 36);
  wav.writeUInt32LE(dataBytes, 40);
  channels.forEach((samples, channel) => {
    const first = HEADER_BYTES + channel * SAMPLE_BYTES;
    samples.forEach((sample, frame) => wav.writeFloatLE(sample, first + frame * frameBytes));
  });
  return wav;
}
