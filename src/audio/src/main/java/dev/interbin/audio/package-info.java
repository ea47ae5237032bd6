/**
 * The {@link dev.interbin.audio.Recording} interface, which gives random access to samples from a file, an input device
 * or a generator. The readers here select or mix its channels. {@link dev.interbin.audio.Problem} and
 * {@link dev.interbin.audio.ProgressListener} carry errors, notices and progress to the user.
 */
package dev.interbin.audio;
