/** Reading users' files, writing files whole, and numbers in messages. */
package dev.tbnn.api.io;
