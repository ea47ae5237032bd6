/**
 * Turns samples into a pitch curve, and the curve into notes. Internal; the API is in the package {@code music}.
 * {@link PitchPipeline} runs the first five steps for {@code PitchTracker}, and {@code NoteFinder} runs the last two.
 *
 * <ol>
 *   <li>{@link dev.interbin.engine.dsp.DecimatorCascade} holds the recent samples at several rates.
 *   <li>For every 10 ms frame and several window lengths, {@link ProminentPeakPicker} finds the {@link SpectralPeaks}.
 *   <li>{@link HarmonicComb} proposes and scores {@link PitchCandidate}s for those peaks.
 *       {@link PitchCandidateGenerator} keeps the best over all window lengths.
 *   <li>{@link ViterbiDecoder} chooses one candidate, or none, for each frame.
 *   <li>{@link PitchRefiner} measures the chosen candidate's partials, and {@link StiffStringFit} gives their
 *       fundamental and inharmonicity. The result is a {@code Pitch}.
 *   <li>{@link NoteSegmenter} splits each unbroken run of pitches into notes.
 *   <li>{@link NoteStatistics}, with {@link VibratoEstimator}, summarises each note as a {@code PlayedNote}.
 * </ol>
 *
 * <p>{@link ChordDetector} and {@link BeatDetector} work on the samples separately, and report what a single pitch
 * curve cannot show.
 */
package dev.interbin.engine.pitch;
