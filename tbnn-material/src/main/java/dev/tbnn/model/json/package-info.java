/** The JSON of model directories and studies. Every error names the file and the line. */
package dev.tbnn.model.json;
