/**
 * Helpers shared by the CSV and SPEAR readers. They parse numbers with either decimal mark, and quote tokens in error
 * messages.
 */
package dev.interbin.formats.text;
