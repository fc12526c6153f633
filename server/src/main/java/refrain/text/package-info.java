/** Text and places in it, and the exception for a user's mistake. Every other stage may use it. */
package refrain.text;
