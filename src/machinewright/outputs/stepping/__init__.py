"""The steps of welding and assembly, each with its picture and its list of parts."""
