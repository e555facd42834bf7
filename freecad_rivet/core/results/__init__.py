"""What a check answers: checks, findings and the verdict."""
