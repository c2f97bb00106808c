Checks = check = None
