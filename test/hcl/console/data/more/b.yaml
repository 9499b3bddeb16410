zones: [c]
