/**
 * Reads lab curves and tensor data from CSV, xlsx and Abaqus files. Start at {@link
 * dev.tbnn.data.LabFile} or {@link dev.tbnn.data.TensorData}.
 */
package dev.tbnn.data;
