/**
 * Links the peaks of successive frames into partial tracks, for sinusoidal analysis and resynthesis.
 *
 * <ol>
 *   <li>{@link Observer} analyses each frame into an {@link Observation}.
 *   <li>{@link PartialTracker} takes the observations in order, and returns {@link TrackFrame}s of {@link TrackPoint}s.
 *   <li>{@link PartialTrack.Collector} gathers the points into {@link PartialTrack}s. {@link Arc} synthesises a track
 *       between two of its points.
 * </ol>
 *
 * <p>Inside the tracker, {@code PeakLinker} links the peaks of consecutive frames, {@code CrossingResolver} corrects
 * the links where partials cross, {@code PeakLinker} bridges short gaps, {@code OnsetSplitter} splits tracks at note
 * onsets, and {@code AmplitudePhaseRefiner} fits the points to the samples.
 */
package dev.interbin.engine.tracks;
