# Praat's usual pitch analysis, with the range and the step of `interbin pitch`.
form Pitch
    sentence file
endform
Read from file: file$
To Pitch (ac): 0.01, 26, 15, "no", 0.03, 0.45, 0.01, 0.35, 0.14, 4400
