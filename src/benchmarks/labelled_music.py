#!/usr/bin/python3
"""Writes random pieces of music with known notes, on which the constants of PitchModel are fitted.

usage: labelled_music.py OUT_FOLDER SEED SOUNDFONT [NOTES_FOLDER]
needs: fluidsynth, and Python's mido, numpy and soundfile

Each piece is a WAV file and a CSV file of start, end and MIDI key. NOTES_FOLDER holds recordings of single notes named
INSTRUMENT-KEY-ANYTHING.flac; every second one is mixed into further pieces.
"""
import subprocess
import sys
from pathlib import Path

import mido
import numpy as np
import soundfile

RATE, SECONDS = 22050, 20
CHORDS = [(0, 4, 7), (0, 3, 7), (0, 3, 8), (0, 5, 9), (0, 4, 9), (0, 4, 7, 10), (0, 3, 7, 10), (0, 4, 7, 11),
          (0, 7), (0, 4), (0, 3), (0, 9), (0, 12), (0, 7, 16), (0, 7, 12, 16), (0, 12, 19, 28), (0, 9, 17), (0,), (0,)]
GUITAR_CHORDS = [(40, 47, 52, 56, 59, 64), (45, 52, 57, 60, 64), (50, 57, 62, 66), (43, 47, 50, 55, 59, 67),
                 (48, 52, 55, 60, 64), (40, 45, 50, 55, 59, 64)]
out, rng, soundfont = Path(sys.argv[1]), np.random.default_rng(int(sys.argv[2])), sys.argv[3]


def chords(low, high, longest=1.4):
    """Returns notes as (start, end, key, voice)."""
    notes, time = [], 0.3
    while time < SECONDS - 2:
        steps, length = CHORDS[rng.integers(len(CHORDS))], rng.uniform(0.35, longest)
        root = rng.integers(low, max(low + 1, high - steps[-1]))
        for _ in range(rng.choice([1, 1, 1, 2])):
            notes += [(time + rng.uniform(0, 0.02), time + length - 0.03, root + step, voice) for voice, step in enumerate(steps)]
            time += length
        time += rng.choice([0, 0, 0.4])
    return [note for note in notes if note[1] < SECONDS]


def lines(ranges, lengths):
    """Returns independent melodies in one major key."""
    notes, tonic = [], rng.integers(12)
    for voice, (low, high) in enumerate(ranges):
        scale = [key for key in range(low, high) if (key - tonic) % 12 in (0, 2, 4, 5, 7, 9, 11)]
        time, index = 0.3, len(scale) // 2
        while time < SECONDS - 2:
            length, index = rng.choice(lengths[voice]), np.clip(index + rng.choice([-4, -2, -1, -1, 0, 1, 1, 2, 4]), 0, len(scale) - 1)
            if rng.random() > 0.1:
                notes.append((time + rng.uniform(0, 0.02), time + length - 0.03, scale[index], voice))
            time += length
    return notes


def repeats(keys):
    """Returns single keys that are struck several times, with no rest in between."""
    notes, time = [], 0.3
    while time < SECONDS - 3:
        key, length = rng.choice(keys), rng.uniform(0.15, 0.6)
        for _ in range(rng.integers(2, 6)):
            notes.append((time, time + length - 0.001, key, 0))
            time += length
        time += 0.3
    return notes


def strums():
    return [(start + 0.025 * string, start + 1.85, key, string) for start in np.arange(0.3, SECONDS - 2, 1.9)
            for string, key in enumerate(GUITAR_CHORDS[rng.integers(len(GUITAR_CHORDS))])]


def save(name, sound, notes):
    sound = np.pad(sound, (0, SECONDS * RATE))[:SECONDS * RATE]
    sound = 0.5 * sound / np.abs(sound).max() + rng.normal(0, 10 ** rng.uniform(-4.5, -2.8), len(sound))
    soundfile.write(out / f"{name}.wav", sound, RATE, "PCM_16")
    np.savetxt(out / f"{name}.csv", sorted(note[:3] for note in notes), "%.3f", ",")


def render(name, programs, notes):
    events = [(0, mido.Message("program_change", channel=voice, program=programs[voice % len(programs)])) for voice in range(6)]
    events += [(0, mido.Message("pitchwheel", channel=voice, pitch=int(rng.normal(0, 250)))) for voice in range(6)]
    for start, end, key, voice in notes:
        events += [(start, mido.Message("note_on", channel=voice, note=key, velocity=int(rng.integers(60, 105)))),
                   (end, mido.Message("note_off", channel=voice, note=key))]
    file, last = mido.MidiFile(ticks_per_beat=500), 0
    track = file.add_track()
    for time, message in sorted(events, key=lambda event: event[0]):
        track.append(message.copy(time=round(1000 * time) - last))
        last = round(1000 * time)
    file.save(out / "piece.mid")
    subprocess.run(["fluidsynth", "-niq", "-r", str(RATE), "-C0", "-F", out / "piece.wav", soundfont, out / "piece.mid"], check=True)
    save(name, soundfile.read(out / "piece.wav")[0].mean(axis=1), notes)
    (out / "piece.mid").unlink()
    (out / "piece.wav").unlink()


def mix(name, notes, play):
    sound = np.zeros((SECONDS + 1) * RATE)
    for start, end, key, _ in notes:
        tone = play(key, np.arange(int((end - start + 0.02) * RATE)) / RATE)
        tone = tone * np.minimum(1, np.arange(len(tone))[::-1] / (0.02 * RATE)) * 10 ** rng.uniform(-0.25, 0.25)
        sound[int(start * RATE):][:len(tone)] += tone
    save(name, sound, notes)


def additive(slope, count, decay, vibrato_cents, even=1):
    def play(key, t):
        cents = rng.uniform(-25, 25) + vibrato_cents * np.sin(2 * np.pi * rng.uniform(5, 6.5) * t + rng.uniform(0, 7))
        hz = 440 * 2 ** ((key - 69) / 12 + cents / 1200)
        phase, stiffness = 2 * np.pi * np.cumsum(hz) / RATE, 2e-4 * (decay > 0)
        return np.minimum(1, 200 * t) * sum(
            h ** -slope * (1 if h % 2 else even) * 10 ** rng.uniform(-0.1, 0.1) * np.exp(-decay * np.sqrt(h) * t)
            * np.cos(h * np.sqrt((1 + stiffness * h * h) / (1 + stiffness)) * phase + rng.uniform(0, 7))
            for h in range(1, count + 1) if h * hz[0] < 0.42 * RATE)
    return play


def recorded(files):
    def play(key, t):
        samples, rate = soundfile.read(files[key])
        count = round(len(samples) * RATE / rate)
        tone = np.fft.irfft(np.fft.rfft(samples)[:count // 2 + 1], count)
        return tone[:len(t)] / tone.std()
    return play


out.mkdir(parents=True, exist_ok=True)
FOUR_PARTS = [(38, 58), (50, 67), (57, 74), (62, 84)]
for program in (0, 1, 4, 6, 11, 19, 21, 24, 25, 46, 48, 52, 56, 71):
    render(f"chords-{program}", [program], chords(*{11: (53, 89), 56: (54, 82), 71: (50, 88), 0: (30, 96)}.get(program, (40, 84))))
for index, programs in enumerate([[0], [0], [1], [24], [42, 41, 40, 40], [70, 60, 71, 73], [58, 57, 60, 56], [70, 66, 71, 40], [52]]):
    quick = programs[0] < 30
    render(f"lines-{index}", programs, lines(FOUR_PARTS, [(0.6, 1.2), (0.6, 1.2), (0.3, 0.6), (0.15, 0.15, 0.3)] if quick else 4 * [(0.45, 0.9, 0.9)]))
for program in (24, 25, 27):
    render(f"strums-{program}", [program], strums())
for program, low, high in (0, 28, 100), (25, 40, 76), (33, 28, 55), (40, 55, 90), (65, 50, 80), (68, 58, 88), (73, 60, 96), (57, 40, 70):
    render(f"solo-{program}", [program], lines([(low, high)], [(0.2, 0.4, 0.8)]))
for index, timbre in enumerate([(1, 20, 0, 0), (1, 8, 0, 0), (1.5, 10, 2, 0), (0.7, 16, 1, 0), (1, 12, 0, 25), (0, 1, 0, 0), (1, 15, 0, 0, 0.05), (2, 4, 0, 0)]):
    mix(f"additive-{index}", chords(40, 84), additive(*timbre))
if len(sys.argv) > 4:
    paths = sorted(Path(sys.argv[4]).glob("*.flac"))[::2]
    for instrument in sorted({path.name.split("-")[0] for path in paths}):
        files = {int(path.name.split("-")[1]): path for path in paths if path.name.startswith(instrument)}
        for name, most in ("solo", 1), ("chords", 3):
            mix(f"{name}-{instrument}", [(start, start + 0.7, key, 0) for start in np.arange(0.3, SECONDS - 1, 0.8)
                                         for key in rng.choice(list(files), rng.integers((most + 1) // 2, most + 1), replace=False)], recorded(files))
        mix(f"solo-repeats-{instrument}", repeats(list(files)), recorded(files))
for index, program in enumerate((0, 0, 1, 4, 11, 24, 25, 33, 46)):
    render(f"solo-repeats-{index}", [program], repeats(range(*{11: (53, 89), 33: (28, 55)}.get(program, (38, 84)))))
render("solo-treble", [0], lines([(84, 109)], [(0.6, 0.9)]))
for index, timbre in enumerate([(1, 8, 0, 0), (1.5, 10, 1, 0), (1, 12, 0, 25)]):
    mix(f"lines-additive-{index}", lines(FOUR_PARTS[1:], [(1.5, 2.5), (0.9, 1.7), (0.4, 0.7)]), additive(*timbre))
