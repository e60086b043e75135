#error Nothing that is packaged needs this file.
