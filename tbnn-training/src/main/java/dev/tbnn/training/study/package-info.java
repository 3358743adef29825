/** The paper's comparison of the variants, on its laws or on your data. */
package dev.tbnn.training.study;
