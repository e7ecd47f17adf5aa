"""Reading files, and cutting text into sentences and tokens with offsets."""
