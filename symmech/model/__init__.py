"""What a mechanism is: frozen records, checked as they are made."""
