/** A shaking hand loses a code for a few frames. Both limits must pass, so that a slow phone does not count it twice. */
const AWAY_MS = 1000;
const AWAY_FRAMES = 4;

/** A camera reads one label many times a second. It counts once, and again only after it has been out of view. */
export class Sightings {
  private readonly inView = new Map<string, { seenAt: number; missedFrames: number }>();

  /** Takes the code that a frame shows, if any, and tells whether it has just come into view. */
  isNew(code: string | undefined, time: number): code is string {
    for (const [other, sighting] of this.inView) {
      if (other === code) continue;
      if (++sighting.missedFrames >= AWAY_FRAMES && time - sighting.seenAt > AWAY_MS) this.inView.delete(other);
    }
    if (code === undefined) return false;
    const wasInView = this.inView.has(code);
    this.inView.set(code, { seenAt: time, missedFrames: 0 });
    return !wasInView;
  }
}
