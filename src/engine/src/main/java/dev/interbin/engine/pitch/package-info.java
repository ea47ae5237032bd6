/**
 * Turns samples into a pitch curve and notes. Internal; the API is in the package {@code music}. Each yes-or-no decision
 * is a {@link Classifier} of some {@link Cues}, and all fitted constants stand in {@link PitchModel}.
 * {@link HarmonicSeries} says which peaks are harmonics of a pitch.
 *
 * <p>For one voice, {@link PitchPipeline} runs the first five steps, and {@code NoteFinder} the last:
 *
 * <ol>
 *   <li>For every 10 ms frame and several window lengths, {@link ProminentPeakPicker} finds the {@link SpectralPeaks}.
 *   <li>{@link HarmonicComb} proposes and scores {@link PitchCandidate}s for those peaks.
 *       {@link PitchCandidateGenerator} keeps the best over all window lengths.
 *   <li>{@link VoiceEvidence} gives each a probability, and {@link ViterbiDecoder} chooses one, or none, for each frame.
 *   <li>{@link PitchRefiner} measures the chosen candidate's partials, and {@link StiffStringFit} gives their
 *       fundamental and inharmonicity.
 *   <li>{@link OnsetDetector} marks attacks, and {@link PolyphonyCheck} the frames that hold more than one voice.
 *   <li>{@link NoteSegmenter} splits each unbroken run of pitches into notes, and {@link NoteStatistics}, with
 *       {@link VibratoEstimator}, summarises each.
 * </ol>
 *
 * <p>For chords, {@link ChordPipeline} runs these:
 *
 * <ol>
 *   <li>{@link ChordCandidateGenerator} proposes notes for each frame's peaks, and {@link HarmonicMixture} divides the
 *       peaks among them.
 *   <li>{@link CandidateTrack} links the candidates over time, and {@link ChordDecoder} cuts the tracks into notes.
 *   <li>{@link ChordNoteMeter} measures each note by the partials that it shares with no other.
 * </ol>
 *
 * <p>{@link BeatDetector} finds two strings that beat, and {@link FrameNotes} the notes of a single spectrum.
 */
package dev.interbin.engine.pitch;
