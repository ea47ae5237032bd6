/**
 * Entry points for reading synthesis input and for writing result files. Output paths are checked before the work
 * starts, and files are replaced atomically, so a failure never damages an existing file.
 */
package dev.interbin.formats;
