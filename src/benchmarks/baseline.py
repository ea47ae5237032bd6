"""QIFFT peaks of a file as CSV, the way one would script it with NumPy. The whole-process benchmark runs against it.

Frames of 4096 every 1024 samples, Hann, padded twice, the 20 strongest maxima above -80 dBFS. It works on blocks of
frames, transforms on every core, and has no noise gate. It needs numpy, scipy and soundfile.
"""
import sys

import numpy as np
import scipy.fft
import soundfile

N, HOP, SIZE, KEPT, BLOCK = 4096, 1024, 8192, 20, 128

sound, rate = soundfile.read(sys.argv[1])
taper = (1 - np.cos(2 * np.pi * np.arange(N) / N)) * 2 / N
starts = np.lib.stride_tricks.sliding_window_view(sound, N)[::HOP]
print("frame,time_s,frequency_hz,magnitude_dbfs,phase_rad")
for base in range(0, len(starts), BLOCK):
    bins = scipy.fft.rfft(starts[base:base + BLOCK] * taper, SIZE, workers=-1)
    size = abs(bins)
    mid = size[:, 1:-1]
    maxima = np.where((mid > np.maximum(size[:, :-2], 1e-4)) & (mid >= size[:, 2:]), mid, 0)
    k = np.sort(np.argpartition(-maxima, KEPT)[:, :KEPT]).ravel() + 1
    frame = np.repeat(np.arange(len(bins)), KEPT)
    real = maxima[frame, k - 1] > 0
    frame, k = frame[real], k[real]
    a, b, c = 20 * np.log10(size[frame, k + np.array([[-1], [0], [1]])] + 1e-30)
    p = (a - c) / (2 * (a - 2 * b + c))
    table = [base + frame, ((base + frame) * HOP + N / 2) / rate, (k + p) * rate / SIZE, b - (a - c) * p / 4,
             np.angle(bins[frame, k] * 1j ** k)]
    np.savetxt(sys.stdout, np.transpose(table), "%d,%.6f,%.9f,%.6f,%.7f")
