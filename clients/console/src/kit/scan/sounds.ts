const TONES = {
  taken: { type: 'sine', hertz: 1320, seconds: 0.08 },
  refused: { type: 'square', hertz: 180, seconds: 0.35 },
} as const;
const VOLUME = 0.15;

let audio: AudioContext | undefined;

/** Whoever scans looks at the goods, so the ear must tell the two apart. */
export function sound(outcome: keyof typeof TONES): void {
  const { type, hertz, seconds } = TONES[outcome];
  audio ??= new AudioContext();
  void audio.resume();
  const tone = new OscillatorNode(audio, { type, frequency: hertz });
  tone.connect(new GainNode(audio, { gain: VOLUME })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + seconds);
}
